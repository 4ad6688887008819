"""Speed and memory, as ratios to peers in the same run. `docs/results.md` has the commands."""
