"""A sparse Cholesky solver with a selected inverse, on numpy and LAPACK. It knows nothing of surveying."""
