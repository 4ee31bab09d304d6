// Package parcel adds PDUs to the made-up protocol of package post.
package parcel
