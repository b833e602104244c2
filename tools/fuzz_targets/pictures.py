"""An uploaded file, opened as a scan, as a student's photo or as a zip."""

import io
import zipfile
from contextlib import closing
from pathlib import Path

from PIL import Image

from fuzz_targets import ROOT, Target
from grader.formats.archives import archive_at
from grader.hand_ins.photos import as_jpeg
from grader.scans.files import is_scan, open_pages

MODES = {"JPEG": "RGB", "PNG": "LA", "WEBP": "RGBA", "TIFF": "1", "PDF": "L"}


def target(folder: Path) -> Target:
    def run(data: bytes) -> object:
        as_jpeg(data)
        if is_scan(data):
            with closing(open_pages(data, data, "scan")) as pages:
                return [pages.picture(index).pixels.shape for index in range(min(len(pages), 2))]
        (folder / "a.zip").write_bytes(data)
        if not (archive := archive_at(folder / "a.zip")):
            return None
        with closing(archive):
            return [len(archive.read(member)) for member in archive.members()]

    seeds = [_picture(kind, mode) for kind, mode in MODES.items()]
    seeds += [_picture("TIFF", "I;16"), (ROOT / "tests/scans/stored/photo.heic").read_bytes()]
    methods = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    return run, seeds + [_zipped(method) for method in methods]


def _picture(kind: str, mode: str) -> bytes:
    picture, out = Image.linear_gradient("L").resize((8, 8)).convert(mode), io.BytesIO()
    more = {"save_all": True, "append_images": [picture.copy()]} if kind == "TIFF" else {}
    picture.save(out, kind, **more)
    return out.getvalue()


def _zipped(method: int) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as package:
        package.writestr("lớp/101.yaml", "1a: 5 N\n" * 5)
    return out.getvalue()
