"""Numbers to text, by table."""
