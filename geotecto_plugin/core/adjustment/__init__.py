"""Least-squares adjustment of survey networks."""
