INTERFACE IntegerStack = Stack(Integer) END IntegerStack.
