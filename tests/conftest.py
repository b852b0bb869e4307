import os

from hypothesis import HealthCheck, settings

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
