package tpi

import (
	"errors"

	"example.com/sdlgen/fe/ss"
)

// failure is why a request fails for one identity or name. Each PDU codes it in its own way.
type failure int

const (
	succeeded failure = iota
	anyReason
	notAuthorized
	rangeNotSupported
	unknown
	invalidContents
	notSubscribed
	schemeNotSupported
	nameTooLong
)

// A failure that a table lacks has the code 0, which is "rejected for any reason" in all four.
//
// erratum: tpi-failure-causes
var (
	activationFailures = map[failure]ss.FailureReason{
		notAuthorized:     ss.FailureReasonUserNotAuthorized,
		rangeNotSupported: ss.FailureReasonRangeNotSupported,
		unknown:           ss.FailureReasonUnknownTetraIdentity,
		invalidContents:   ss.FailureReasonInvalidPDUContents,
		notSubscribed:     ss.FailureReasonNotSubscribed,
	}
	definitionFailures = map[failure]DefinitionFailure{
		notAuthorized:      DefinitionFailureUserNotAuthorized,
		rangeNotSupported:  DefinitionFailureRangeNotSupported,
		unknown:            DefinitionFailureUnknownTetraIdentity,
		invalidContents:    DefinitionFailureInvalidPDUContents,
		schemeNotSupported: DefinitionFailureSchemeNotSupported,
		nameTooLong:        DefinitionFailureNameTooLong,
	}
	interrogationFailures = map[failure]InterrogationFailure{
		notAuthorized:     InterrogationFailureUserNotAuthorized,
		rangeNotSupported: InterrogationFailureRangeNotSupported,
		unknown:           InterrogationFailureUnknownTetraIdentity,
		invalidContents:   InterrogationFailureInvalidPDUContents,
	}
	nameInterrogationFailures = map[failure]NameInterrogationFailure{
		notAuthorized:      NameInterrogationFailureUserNotAuthorized,
		rangeNotSupported:  NameInterrogationFailureRangeNotSupported,
		unknown:            NameInterrogationFailureUnknownName,
		invalidContents:    NameInterrogationFailureInvalidPDUContents,
		schemeNotSupported: NameInterrogationFailureSchemeNotSupported,
		nameTooLong:        NameInterrogationFailureNameTooLong,
	}
)

// ref: TPI 5.2.2.17#limit
func checkName(name ss.Name) failure {
	switch err := name.Check(); {
	case err == nil:
		return succeeded
	case errors.Is(err, ss.ErrScheme):
		return schemeNotSupported
	case errors.Is(err, ss.ErrNameTooLong):
		return nameTooLong
	}
	return invalidContents
}
