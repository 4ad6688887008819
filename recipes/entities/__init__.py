"""People, places and organisations: a large teacher model, and the small network that ships."""
