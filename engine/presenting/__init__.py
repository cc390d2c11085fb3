"""Works out what reports show of a result, and words it. Every format shares this."""
