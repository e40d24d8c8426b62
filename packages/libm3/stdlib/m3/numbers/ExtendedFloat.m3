MODULE ExtendedFloat = Float(Extended) END ExtendedFloat.
