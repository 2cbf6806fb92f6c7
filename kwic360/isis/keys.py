"""The fields that carry the keys of INDEX's entries."""

KEY_TAGS = ("KEY1", "KEY2", "KEY3", "KEY4")
