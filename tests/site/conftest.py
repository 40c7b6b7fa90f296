import gc

import pytest


@pytest.fixture(autouse=True)
def without_garbage_collection():
    """The command runs this way too. A search makes many small objects, and hardly any cycles."""
    was_enabled = gc.isenabled()
    gc.disable()
    yield
    if was_enabled:
        gc.enable()
