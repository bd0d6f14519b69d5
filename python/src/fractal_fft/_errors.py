class FractalFftError(ValueError):
    """Bad input, or work that cannot be done. `code` is one of the stable codes in the manual."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[1])


class FractalFftWarning(UserWarning):
    """A reason to doubt a result."""
