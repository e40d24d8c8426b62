INTERFACE TextStack = Stack(Text) END TextStack.
