"""The paper's scenarios: how they are reconstructed, and our results beside the published ones."""
