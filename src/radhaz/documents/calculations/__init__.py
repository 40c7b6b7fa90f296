"""The equations of Exhibit Ba, in the groups in which it prints them."""
