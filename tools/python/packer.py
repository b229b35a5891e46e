# SPDX-License-Identifier: GPL-2.0
"""Packs the folder "auxlcd" for pip: a build backend, as PEP 517 has them."""
from __future__ import annotations

import base64
import hashlib
import io
import tarfile
import zipfile
from pathlib import Path

_HERE = Path(__file__).parent
_VERSION = (_HERE / 'auxlcd/VERSION').read_text().strip()
_NAME = f'auxlcd-{_VERSION}'
_METADATA = f"""\
Metadata-Version: 2.1
Name: auxlcd
Version: {_VERSION}
Summary: Character displays of the auxlcd driver, with the interface of RPLCD
License: GPL-2.0
Requires-Python: >=3.9
""".encode()
_WHEEL = b"""\
Wheel-Version: 1.0
Generator: packer
Root-Is-Purelib: true
Tag: py3-none-any
"""


def _read(pattern: str) -> dict[str, bytes]:
    return {str(path.relative_to(_HERE)): path.read_bytes()
            for path in sorted(_HERE.glob(pattern)) if path.is_file()}


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
    return f'{name},sha256={digest.decode().rstrip("=")},{len(content)}\n'


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    info = f'{_NAME}.dist-info'
    files = {**_read('auxlcd/*'), f'{info}/METADATA': _METADATA,
             f'{info}/WHEEL': _WHEEL}
    record = ''.join(_record_line(*file) for file in files.items())
    files[f'{info}/RECORD'] = f'{record}{info}/RECORD,,\n'.encode()

    path = Path(wheel_directory, f'{_NAME}-py3-none-any.whl')
    with zipfile.ZipFile(path, 'w', zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return path.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    files = {**_read('*'), **_read('auxlcd/*'), 'PKG-INFO': _METADATA}
    path = Path(sdist_directory, f'{_NAME}.tar.gz')
    with tarfile.open(path, 'w:gz') as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(f'{_NAME}/{name}')
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return path.name
