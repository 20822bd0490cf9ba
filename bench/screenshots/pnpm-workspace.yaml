# This file keeps the folder out of the project's workspace.
packages: []
