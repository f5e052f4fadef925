"""Text that people read, in the language of whoever is reading."""

from contextvars import ContextVar
from gettext import NullTranslations

# A context variable, because one server process speaks to many visitors at once.
catalog: ContextVar[NullTranslations] = ContextVar("catalog", default=NullTranslations())  # noqa: B039


def _(message: str) -> str:
    """Translate a message now."""
    return catalog.get().gettext(message)


def N_(message: str) -> str:
    """Mark a message that is declared at import, and translated when it is shown."""
    return message


def short(value: float, digits: int = 3) -> str:
    """A number as people write it: 0.25, 1,200, 1e-5."""
    text = f"{value + 0.0:.{digits}g}"  # adding zero turns -0 into 0
    mantissa, _e, exponent = text.partition("e")
    if not exponent:
        return text
    if 0 < int(exponent) < 7:
        return f"{float(text):,.0f}"
    return f"{mantissa}e{int(exponent)}"
