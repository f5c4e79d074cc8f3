import os

# Before numpy loads. The arrays are small, and threads would only compete with the other workers.
for library in "OPENBLAS", "OMP", "MKL":
    os.environ.setdefault(f"{library}_NUM_THREADS", "1")
