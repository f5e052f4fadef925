"""Tables that people bring, and the files that they take away."""
