"""Takes the signing key from a PKCS #12 file, which may hold an encryption key too."""

import datetime
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from asn1crypto import keys
from asn1crypto import pkcs12 as containers
from asn1crypto import x509 as plain_x509
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    load_der_private_key,
    pkcs12,
)
from pyhanko.sign import signers
from pyhanko_certvalidator.registry import SimpleCertificateStore

from calcdoc.errors import InputError, Location
from calcdoc.files.folder import MEGABYTE, read_bytes


def _all_keys(content: bytes, password: bytes | None) -> Iterator[Any]:
    """cryptography gives only the first."""
    for part in containers.Pfx.load(content).authenticated_safe:
        is_open = part["content_type"].native == "data"
        for bag in containers.SafeContents.load(part["content"].native) if is_open else ():
            kind = bag["bag_id"].native
            with suppress(ValueError, TypeError, UnsupportedAlgorithm):
                if kind in ("key_bag", "pkcs8_shrouded_key_bag"):
                    yield load_der_private_key(
                        bag["bag_value"].untag().dump(), None if kind == "key_bag" else password
                    )


def _fitness(certificate: x509.Certificate) -> int:
    """0 for a key that must not sign. One for binding signatures comes before one for logging in."""
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return 1
    if usage.content_commitment:
        return 4
    return usage.digital_signature * (2 if usage.key_encipherment or usage.key_agreement else 3)


def _is_valid(certificate: x509.Certificate) -> bool:
    return (
        certificate.not_valid_before_utc
        <= datetime.datetime.now(datetime.UTC)
        <= certificate.not_valid_after_utc
    )


def read_key(path: Path, password: str) -> signers.SimpleSigner:
    where, secret = Location(str(path)), password.encode() or None
    content = read_bytes(path, where, MEGABYTE)
    try:
        first, own, chain = pkcs12.load_key_and_certificates(content, secret)
        found = [one for one in (first, *_all_keys(content, secret)) if one]
    except ValueError:
        raise InputError.at(
            where, "the password is wrong, or this is not a PKCS #12 file"
        ) from None
    certificates = [one for one in (own, *chain) if one]
    pairs = [
        (key, one) for key in found for one in certificates if key.public_key() == one.public_key()
    ]
    if not pairs:
        raise InputError.at(where, "must hold a private key and its certificate")
    if not (pairs := [pair for pair in pairs if _fitness(pair[1])]):
        raise InputError.at(where, "holds no key for signing, only one for encryption")
    key, own = max(pairs, key=lambda pair: (_is_valid(pair[1]), _fitness(pair[1])))
    if not _is_valid(own):
        span = f"{own.not_valid_before_utc:%Y-%m-%d} to {own.not_valid_after_utc:%Y-%m-%d}"
        raise InputError.at(where, f"the certificate is valid only from {span}")
    loaded = [
        plain_x509.Certificate.load(one.public_bytes(Encoding.DER)) for one in (own, *certificates)
    ]
    private = keys.PrivateKeyInfo.load(
        key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    )
    store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    store.register_multiple(loaded)
    return signers.SimpleSigner(loaded[0], private, store)
