"""What people type and tools print, which has no specification."""
