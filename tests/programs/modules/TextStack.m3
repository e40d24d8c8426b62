MODULE TextStack = Stack(Text) END TextStack.
