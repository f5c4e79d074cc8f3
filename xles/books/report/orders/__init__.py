"""The sheets on orders, and reading back what was typed into them."""
