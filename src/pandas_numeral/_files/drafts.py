"""Replace files so that nobody reads a partial one, or gains access that they did not have."""

import errno
import os
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def draft_of(path: Path) -> Iterator[Path]:
    """Yield an empty file that takes the place of this one, unless there is an error.

    It gets the old file's permissions and owner. A symlink is followed.
    """
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".draft-{uuid.uuid4().hex}")
    try:
        with _naming(path):
            old = path.stat() if path.exists() else None
            if old and not stat.S_ISREG(old.st_mode):
                code = errno.EISDIR if stat.S_ISDIR(old.st_mode) else errno.EINVAL
                raise OSError(code, "It is not a regular file, so it cannot be replaced")
            # Until it has the old file's owner, only we may read the draft.
            draft.touch(0o600 if old else 0o666, exist_ok=False)
        yield draft
        with _naming(path):
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            if old:
                _copy_permissions(old, draft)
            draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def save_text(path: Path, text: str) -> None:
    data = text.encode()
    with draft_of(path) as draft, _naming(path):
        draft.write_bytes(data)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """An error names the user's file, and not its draft."""
    try:
        yield
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None


def _copy_permissions(old: os.stat_result, draft: Path) -> None:
    """Only root may give a file away, but anyone may choose among their own groups."""
    for owner, group in ((-1, old.st_gid), (old.st_uid, -1)) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(draft, owner, group)
    # Another group must not gain what the old one was allowed.
    lost = 0 if draft.stat().st_gid == old.st_gid else stat.S_IRWXG & ~(old.st_mode << 3)
    draft.chmod(stat.S_IMODE(old.st_mode) & ~lost)
