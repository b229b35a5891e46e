// SPDX-License-Identifier: GPL-2.0
/* static-echo FILE: writes to a file. It is linked statically, so no library can lead it astray. */
#include <fcntl.h>
#include <unistd.h>

int main(int count, char **arguments)
{
	return write(open(arguments[1], O_WRONLY), "static", 6) != 6;
}
