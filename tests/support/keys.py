"""Makes keys with self-signed certificates."""

import datetime

from asn1crypto.pkcs12 import AuthenticatedSafe, Pfx
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

PASSWORD = "geheimes Wört"


def make_key(folder, name, days=1, extension=None):
    """Writes NAME.p12 and NAME.pem."""
    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"Prüfschlüssel {name}")])
    start, end = now - datetime.timedelta(9), now + datetime.timedelta(days)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, start, end)
    certificate = (builder.add_extension(extension, True) if extension else builder).sign(
        key, hashes.SHA256()
    )
    locked = serialization.BestAvailableEncryption(PASSWORD.encode())
    (folder / f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(None, key, certificate, None, locked)
    )
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return folder / f"{name}.p12"


def joined_keys(files, target):
    """One file with all their keys, as a certification service issues it, but without a checksum."""
    parts = [part for file in files for part in Pfx.load(file.read_bytes()).authenticated_safe]
    safe = {"content_type": "data", "content": AuthenticatedSafe(parts).dump()}
    target.write_bytes(Pfx({"version": "v3", "auth_safe": safe}).dump())
    return target
