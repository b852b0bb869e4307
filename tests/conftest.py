import os
import sys

import pytest
from hypothesis import HealthCheck, settings
from support import sweep

# Seeded and quick. NUMERAL_EXAMPLES=20000 makes a long random search of the same properties.
examples = os.environ.get("NUMERAL_EXAMPLES")
settings.register_profile(
    "numeral",
    max_examples=int(examples or 150),
    derandomize=not examples,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("numeral")


def pytest_collection_modifyitems(config, items):
    """Keep a sample of the parameters of each test that is marked `sweep`."""
    sweeps = {}
    for item in items:
        if mark := item.get_closest_marker("sweep"):
            sweeps.setdefault((item.path, item.originalname, *mark.args), []).append(item)
    left_out = {
        item for (*_, size), group in sweeps.items() for item in {*group} - {*sweep(group, size)}
    }
    config.hook.pytest_deselected(items=list(left_out))
    items[:] = [item for item in items if item not in left_out]


@pytest.fixture(autouse="MUTANT_UNDER_TEST" in os.environ)
def _without_caches():
    """mutmut notes which functions a test runs, and a cache would hide some."""
    sys.setrecursionlimit(3000)  # it also wraps each function in two more
    for name, module in list(sys.modules.items()):
        for each in vars(module).values() if name.startswith("pandas_numeral._") else ():
            if hasattr(each, "cache_info") and each.cache_info().maxsize:
                each.cache_clear()


@pytest.fixture(scope="session")
def spark(tmp_path_factory):
    from pyspark.sql import SparkSession

    settings = {
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.host": "127.0.0.1",
        "spark.sql.warehouse.dir": str(tmp_path_factory.mktemp("warehouse")),
        "spark.ui.enabled": "false",
    }
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.setenv("PYSPARK_PYTHON", sys.executable)
        session = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
        yield session
        session.stop()
