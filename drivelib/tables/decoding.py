"""The text of a file that does not say how it is encoded."""

import codecs
import re

from drivelib.errors import InputError, quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 1_000_000  # bytes
# In Windows-1251 whole words are high bytes, as are the units м, с, г and Н. In 1252 they stand among Latin letters.
_HIGH = rb"[\xa5\xaa\xaf\xb2-\xb4\xb8\xba\xbf-\xff]"
_CYRILLIC = re.compile(rb"%s\xb7?(?=%s)|(?<=[\d\[( ])[\xec\xf1\xe3\xcd](?![A-Za-z])" % (_HIGH, _HIGH))
_LATIN = re.compile(rb"[A-Za-z](?=[\x8a\x8c\x8e\x9a\x9c\x9e\xb2\xb3\xc0-\xff])|[\x8a\x8c\x8e\xc0-\xff](?=[A-Za-z])")


def _code_page(raw: bytes) -> str:
    lines = b"\n".join(line for line in raw.splitlines() if not line.isascii())[:_SAMPLE]
    cyrillic, latin = len(_CYRILLIC.findall(lines)), len(_LATIN.findall(lines))
    if cyrillic > 2 * latin:
        return "cp1251"
    if latin > 2 * cyrillic or raw.decode("cp1251", "replace") == raw.decode("cp1252", "replace"):
        return "cp1252"
    line = next(
        line for line in raw.splitlines() if line.decode("cp1251", "replace") != line.decode("cp1252", "replace")
    )
    readings = " or ".join(quoted(line.decode(page, "replace")) for page in ("cp1251", "cp1252"))
    raise InputError(f"a line could read {readings}. Save it as UTF-8, or give --encoding cp1251 or cp1252.")


def _encoding(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    even, odd = raw[:2000:2].count(0), raw[1:2000:2].count(0)
    if even + odd > len(raw[:2000]) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        raw.decode()
    except UnicodeDecodeError as error:
        sample = raw[:_SAMPLE].decode(errors="replace")
        if len(sample) - len(sample.encode("ascii", "ignore")) < 2 * sample.count("\ufffd") + 3:
            return _code_page(raw)
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError(f"it is mostly UTF-8, but line {line} is not. Retype that line, or give --encoding.") from None
    return "utf-8"


def decoded(raw: bytes, encoding: str | None = None) -> str:
    encoding = encoding or _encoding(raw)
    try:
        text = raw.decode(encoding)
    except LookupError:
        raise InputError(f"{quoted(encoding)} is not an encoding. Give one such as utf-8 or cp1251.") from None
    except UnicodeError:
        raise InputError(f"it is not text in {encoding}. Save it as CSV in UTF-8, or as .xlsx.") from None
    if "\0" in (text := text.lstrip("\ufeff").rstrip("\x1a\0")):
        raise InputError("it is not a text file. Save it as CSV or .xlsx.")
    return text
