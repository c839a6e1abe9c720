"""What Plugin/Native does, in Python. In the zip it is a part of the package fieldreaders."""
