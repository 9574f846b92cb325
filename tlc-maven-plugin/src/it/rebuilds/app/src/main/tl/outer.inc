(include "inner.inc")
