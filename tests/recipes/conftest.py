import pytest
from kinds import KINDS, maker_of


@pytest.fixture(params=KINDS)
def make(request):
    return maker_of(request.param, request)
