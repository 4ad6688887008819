"""What raw text shows about itself: its elongations and its new words."""
