"""The lessons, the glossary and the gallery, as they are read from the text files in assets/."""
