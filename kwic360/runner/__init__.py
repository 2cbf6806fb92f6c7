"""The job runner.

deck -> procedures -> jobs        JCL text becomes statements, then steps, then a checked job
execution -> allocation, spool    each step is given its devices, run, and disposed of
"""
