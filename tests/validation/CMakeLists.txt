# The library against NGA.SIG.0012, with one file for each section. It needs only Catch2.
