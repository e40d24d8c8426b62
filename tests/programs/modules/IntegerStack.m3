MODULE IntegerStack = Stack(Integer) END IntegerStack.
