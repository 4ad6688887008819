"""How the models are trained. The non-commercial ones lie here too."""
