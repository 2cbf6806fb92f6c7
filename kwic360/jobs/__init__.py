"""What the one-line commands do: make the input, write a job, submit it, collect its work."""
