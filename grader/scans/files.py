"""The pages of a PDF or of a picture file, as grey pixels."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from grader.errors import InputError
from grader.messages import tr

if TYPE_CHECKING:
    from PIL.Image import Image

Grey = NDArray[np.uint8]

MOST_PIXELS = 120_000_000
MOST_PAGES = 5000

# A page that fills the picture then has about 9 pixels to the millimetre.
_LONG_SIDE = 2600
_PICTURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0")
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")


class Picture(NamedTuple):
    pixels: Grey
    detail: float = 1.0
    """The scan's own pixels to each of these; under 1 where a PDF has enlarged it."""
    is_jbig2: bool = False


class PageFile(Protocol):
    def __len__(self) -> int: ...

    def picture(self, index: int) -> Picture: ...

    def close(self) -> None: ...


def is_scan(head: bytes) -> bool:
    return _is_pdf(head) or head.startswith(_PICTURES) or _is_heic(head) or head[8:12] == b"WEBP"


def _is_pdf(head: bytes) -> bool:
    return head.lstrip(b"\xef\xbb\xbf \r\n\t\0").startswith(b"%PDF-")


def _is_heic(head: bytes) -> bool:
    return head[4:8] == b"ftyp" and head[8:12] in _HEIC_BRANDS


def open_pages(content: Path | bytes, head: bytes, name: str) -> PageFile:
    with _refusing_damage(name):
        file = _Pdf(content, name) if _is_pdf(head) else _Pictures(content, head, name)
        if len(file) > MOST_PAGES:
            file.close()
            raise InputError(
                tr("{name} has more than the limit of {limit} pages", name=name, limit=MOST_PAGES)
            )
    return file


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, RuntimeError, SyntaxError, EOFError, TypeError, KeyError) as error:
        # Each decoder fails in its own way.
        raise InputError(
            tr("{name} is damaged or has a password ({error})", name=name, error=str(error)[:100])
        ) from None


def _check_size(size: tuple[int, int], name: str) -> None:
    if size[0] * size[1] > MOST_PIXELS:
        raise _too_large(name)


def _too_large(name: str) -> InputError:
    return InputError(
        tr(
            "{name} has a picture of more than the limit of {limit} pixels",
            name=name,
            limit=MOST_PIXELS,
        )
    )


class _Pdf:
    """PDFium must be called from one thread."""

    def __init__(self, content: Path | bytes, name: str) -> None:
        import pypdfium2

        self._document, self._name = pypdfium2.PdfDocument(content), name

    def __len__(self) -> int:
        return len(self._document)

    def picture(self, index: int) -> Picture:
        import pypdfium2.raw

        with _refusing_damage(self._name):
            page = self._document[index]
            try:
                scale = _LONG_SIDE / max(*page.get_size(), 1)
                images = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
                for image in images:
                    _check_size(image.get_px_size(), self._name)
                filters = {name for image in images for name in image.get_filters()}
                pixels = page.render(scale=scale, grayscale=True).to_numpy().copy()
                detail = _detail(images, pixels.size, scale)
            finally:
                page.close()
        return Picture(pixels.reshape(pixels.shape[:2]), detail, "JBIG2Decode" in filters)

    def close(self) -> None:
        self._document.close()


def _detail(images: list[Any], page_pixels: int, scale: float) -> float:
    """That of the finest picture that covers much of the page. Drawn text has no limit."""
    details = []
    for image in images:
        left, bottom, right, top = image.get_bounds()
        covered = (right - left) * (top - bottom) * scale**2
        if covered > page_pixels / 4:
            details.append(float(np.sqrt(np.prod(image.get_px_size()) / covered)))
    return min(max(details, default=1.0), 1.0)


class _Pictures:
    def __init__(self, content: Path | bytes, head: bytes, name: str) -> None:
        from PIL import Image

        if _is_heic(head):
            import pi_heif

            pi_heif.register_heif_opener()
        self._name = name
        try:
            with warnings.catch_warnings(action="ignore"):
                self._image = Image.open(
                    content if isinstance(content, Path) else io.BytesIO(content)
                )
        except Image.DecompressionBombError:
            raise _too_large(name) from None
        # A phone's further pictures, such as a depth map, are no pages.
        self._count = _frames_in(self._image) if self._image.format == "TIFF" else 1

    def __len__(self) -> int:
        return self._count

    def picture(self, index: int) -> Picture:
        image = self._image
        with _refusing_damage(self._name), warnings.catch_warnings(action="ignore"):
            if self._count > 1:
                image.seek(index)
            _check_size(image.size, self._name)
            shrink = max(max(image.size) / _LONG_SIDE, 1)
            image.draft("L", (int(image.width / shrink) or 1, int(image.height / shrink) or 1))
            return Picture(_in_grey(image))

    def close(self) -> None:
        self._image.close()


def _frames_in(image: "Image") -> int:
    """Counted no further than the limit, since Pillow's time grows as the square of the count."""
    for index in range(1, MOST_PAGES + 1):
        try:
            image.seek(index)
        except EOFError:
            image.seek(0)
            return index
    return MOST_PAGES + 1


def _in_grey(image: "Image") -> Grey:
    from PIL import Image

    if image.mode.startswith("I"):
        deep = np.asarray(image)
        image = Image.fromarray((deep // (int(deep.max()) // 256 + 1)).astype(np.uint8))
    elif image.has_transparency_data:
        # Laid on white in grey, since each copy in colour may take half a gigabyte.
        clear = image if image.mode == "RGBA" else image.convert("RGBA")
        image = Image.new("L", clear.size, "white")
        image.paste(clear.convert("L"), mask=clear.getchannel("A"))
    image = image.convert("L")
    return np.asarray(image.reduce(max(max(image.size) // _LONG_SIDE, 1)))
