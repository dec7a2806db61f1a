"""One module a file format. Each turns a file into a Draft and leaves the guesses to others."""
