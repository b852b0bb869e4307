"""Replace a file so that no one ever reads half of it, or sees more than they could before."""

import errno
import os
import stat
import uuid
from contextlib import suppress
from pathlib import Path


def save(path: Path, text: str) -> None:
    """Write a draft and then rename it. A symlink is followed."""
    data, target = text.encode(), path.resolve()
    draft = target.with_name(f".{uuid.uuid4().hex}.draft")
    try:
        old = path.stat() if path.exists() else None
        if old and not stat.S_ISREG(old.st_mode):
            code = errno.EISDIR if stat.S_ISDIR(old.st_mode) else errno.EINVAL
            raise OSError(code, "It is not a regular file, so a recipe cannot replace it")
        # Until it has the old file's owner, only we may read the draft.
        mode = 0o600 if old else 0o666
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if old:
            _copy_permissions(old, draft)
        draft.replace(target)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_permissions(old: os.stat_result, draft: Path) -> None:
    """Only root may give a file away, but anyone may choose among their own groups."""
    for owner, group in ((-1, old.st_gid), (old.st_uid, -1)) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(draft, owner, group)
    # Another group must not gain what the old one was allowed.
    lost = 0 if draft.stat().st_gid == old.st_gid else stat.S_IRWXG & ~(old.st_mode << 3)
    draft.chmod(stat.S_IMODE(old.st_mode) & ~lost)
