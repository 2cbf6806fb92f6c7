"""The job runner.

deck -> procedures -> jobs        JCL text becomes statements, then steps, then a checked job
execution -> allocation, spool    each step is given its devices, run, and disposed of
labels, volumes, doubts           what VOL and RETPD protect, and where OS/360 went otherwise
"""
