(this is unfinished
