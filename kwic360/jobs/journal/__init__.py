"""What ``journal`` does: number the abstracts, make each listing by a job, and have them set."""
