# This file keeps the folder out of the project's workspace. Fabric needs these two only under Node.
ignoredOptionalDependencies:
  - canvas
  - jsdom
