module example.org/kinds

go 1.26.0

require example.com/sdlgen v0.0.0

replace example.com/sdlgen => ../../../..
