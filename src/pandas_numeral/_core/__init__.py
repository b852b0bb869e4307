"""One value as people write it. Nothing else knows what text means."""
