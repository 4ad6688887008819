"""Vietnamese."""

from seamorph._languages import Language


class Vietnamese(Language):
    def is_native(self, word: str) -> bool:
        # Loanwords keep their Latin spelling, so no word can be ruled out by its letters.
        return True


LANGUAGE = Vietnamese("vi")
