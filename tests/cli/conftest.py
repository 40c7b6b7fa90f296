from tests.press.support import without_workers  # noqa: F401
