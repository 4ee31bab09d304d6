module example.com/sdlgen

go 1.26
