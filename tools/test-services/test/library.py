from django.db import models
from rest_framework import routers, serializers, viewsets


class Author(models.Model):
    name = models.CharField(max_length=50)


class AuthorSerializer(serializers.ModelSerializer):
    class Meta:
        model = Author
        fields = "__all__"


class Authors(viewsets.ModelViewSet):
    queryset = Author.objects.order_by("id")
    serializer_class = AuthorSerializer


def seed():
    Author.objects.create(name="Ann")


router = routers.SimpleRouter()
router.register("authors", Authors)
urlpatterns = router.urls
